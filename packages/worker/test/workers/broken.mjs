throw new Error('Broken on arrival');
