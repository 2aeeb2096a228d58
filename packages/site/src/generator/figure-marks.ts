// In plain Markdown a figure is a comment that names it, and a quotation that is its caption:
//
//   <!-- figure: binary-counter -->
//
//   > **Figure.** Insert a point…
//
// The site sets it beside the text between the last heading and the comment. With `wide` after the
// name, it goes below that text.

const SECTION_WITH_FIGURE =
  /^(#+ .*\n)((?:(?!^#+ )[^])*?)^<!-- figure: ([\w-]+)( wide)? -->\n+((?:>.*\n)+)/gm;

export function placeFigures(text: string): string {
  return text.replace(SECTION_WITH_FIGURE, (_, heading, prose, name, wide, quotation: string) => {
    const caption = quotation.replace(/^> ?(\*\*Figure\.\*\* )?/gm, '');
    return [
      heading,
      `<div class="idea${wide ?? ''}"><div class="prose">`,
      prose,
      `</div><LiveFigure name="${name}">`,
      caption,
      '</LiveFigure></div>\n',
    ].join('\n\n');
  });
}
