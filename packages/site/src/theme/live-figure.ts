import { defineComponent, h, onBeforeUnmount, onMounted, ref } from 'vue';

/** Hosts one figure, above its caption. The figures and the library load only when one is shown. */
export const LiveFigure = defineComponent({
  props: { name: { type: String, required: true } },
  setup(props, { slots }) {
    const host = ref<HTMLElement>();
    let unmount: (() => void) | undefined;
    onMounted(async () => {
      const { mountFigure } = await import('../figures/mount');
      if (!host.value) return;
      const code = host.value.parentElement!.querySelector('figcaption pre')?.textContent ?? '';
      unmount = mountFigure(props.name, host.value, code);
    });
    onBeforeUnmount(() => unmount?.());
    return () =>
      h('figure', { class: 'live-figure', 'data-figure': props.name }, [
        h('div', { class: 'figure-body', ref: host }),
        h('figcaption', slots.default?.()),
      ]);
  },
});
