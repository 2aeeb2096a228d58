// The offers that no other beats on both price and quality, as a shop's range changes.
import { dynamize } from '@dyn/core';
import { maxima } from '@dyn/planar';

interface Offer {
  price: number;
  quality: number;
}

// Larger is better in both coordinates, so the price is negated.
const point = (offer: Offer) => [-offer.price, offer.quality];
const offers = dynamize(maxima({ point }));

function show(title: string): void {
  const front = [...offers]
    .filter(([, offer]) => offers.query.isMaximal(point(offer)))
    .sort(([, a], [, b]) => a.price - b.price)
    .map(([name, { price, quality }]) => `${name} ($${price}, ${quality}/10)`);
  console.log(`${title}: ${front.join(', ')}`);
}

offers.set('basic', { price: 20, quality: 4 });
offers.set('plus', { price: 45, quality: 7 });
offers.set('classic', { price: 50, quality: 6 });
offers.set('pro', { price: 90, quality: 9 });
show('At first');

offers.delete('plus');
show('Plus sells out');

offers.set('pro', { price: 50, quality: 9 });
show('Pro goes on sale');

const isWorthAdding = offers.query.isMaximal(point({ price: 35, quality: 5 }));
console.log(`Would a 5/10 at $35 be on the front? ${isWorthAdding ? 'Yes' : 'No'}`);
