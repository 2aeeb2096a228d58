import { SCENARIOS, WAY_IN } from '../scene/scenarios';

/** The page names the course's first page. The site points it at its own copy. */
function coursePage(lesson?: string): string {
  const contents = document.querySelector<HTMLMetaElement>('meta[name=course]')!.content;
  return lesson ? contents.replace(/\w+(?=\.\w+$)/, lesson) : contents;
}

export function Title({ scenario }: { scenario: string }) {
  const { hint, lesson } = SCENARIOS[scenario];
  return (
    <div class="title">
      <h1>
        dyn <span>playground</span>
      </h1>
      <nav aria-label="Help">
        <a href={`#scenario=${WAY_IN}`}>Start here</a>
        <a href={coursePage()}>Course</a>
      </nav>
      <p class="hint">
        {hint} {lesson && <a href={coursePage(lesson)}>Read lesson {parseInt(lesson)}.</a>}
      </p>
    </div>
  );
}

/** Defines the words that the narration uses. */
export function Welcome() {
  return (
    <section class="card welcome" aria-label="Start here">
      <p>
        A k-d tree cannot take a new point. So an index keeps several small trees, called{' '}
        <strong>blocks</strong>, and asks them all. Blocks of one size share a <strong>bag</strong>,
        and two in a bag <strong>merge</strong> into one for the next bag.
      </p>
      <p>
        The <strong>amortized</strong> method does each merge in one go, which can stall. The{' '}
        <strong>worst-case</strong> method pays for it in instalments. Both get the same points
        here. New to this? <a href={coursePage()}>Take the course</a>.
      </p>
    </section>
  );
}
