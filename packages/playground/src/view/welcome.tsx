import type { ComponentChildren } from 'preact';
import { SCENARIOS, WAY_IN } from '../scene/scenarios';

/** Whoever serves the course names its first page in this one. A file on a disk has no course. */
function CourseLink({ lesson, children }: { lesson?: string; children: ComponentChildren }) {
  const contents = document.querySelector<HTMLMetaElement>('meta[name=course]')!.content;
  if (!contents || location.protocol === 'file:') return null;
  return <a href={lesson ? contents.replace(/\w+(?=\.\w+$)/, lesson) : contents}>{children}</a>;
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
        <CourseLink>Course</CourseLink>
      </nav>
      <p class="hint">
        {hint} {lesson && <CourseLink lesson={lesson}>Read lesson {parseInt(lesson)}.</CourseLink>}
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
        here. <CourseLink>New to this? Take the course.</CourseLink>
      </p>
    </section>
  );
}

/** Defines the words in which the narration gives the reason for a clean-up. */
export function Slots() {
  return (
    <p class="summary">
      Each new point takes a <strong>slot</strong>, which is <strong>spent</strong> once the point
      is deleted, even if no dummy or ghost remains. A clean-up begins when the slots spent since
      the last one are at least as many as the live points.
    </p>
  );
}
