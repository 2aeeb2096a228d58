import { openingScene, SCENARIOS } from '../scene/scenarios';
import { DELETIONS, DELTA, METHODS, rebuildsLocally, STRUCTURES, type Scene } from '../scene/scene';

interface SelectProps<Name extends string> {
  label: string;
  value: Name;
  titles: Record<Name, string>;
  onSelect(name: Name): void;
}

function Select<Name extends string>({ label, value, titles, onSelect }: SelectProps<Name>) {
  return (
    <label>
      <span>{label}</span>
      <select
        name={label.toLowerCase()}
        value={value}
        onChange={(event) => onSelect(event.currentTarget.value as Name)}
      >
        {Object.entries<string>(titles).map(([name, title]) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}

const SCENARIO_TITLES = Object.fromEntries(
  Object.entries(SCENARIOS).map(([name, { title }]) => [name, title]),
);

interface SettingsProps {
  scene: Scene;
  onOpen(scene: Scene): void;
  onChange(changes: Partial<Scene>): void;
}

export function Settings({ scene, onOpen, onChange }: SettingsProps) {
  // A block's id means nothing in another index.
  const change = (changes: Partial<Scene>) => onChange({ ...changes, block: undefined });
  return (
    <div class="settings">
      <Select
        label="Scenario"
        value={scene.scenario}
        titles={SCENARIO_TITLES}
        onSelect={(name) => onOpen(openingScene(name))}
      />
      <Select
        label="Structure"
        value={scene.structure}
        titles={STRUCTURES}
        onSelect={(structure) => change({ structure })}
      />
      {rebuildsLocally(scene.structure) ? (
        <label>
          <span>Slack δ = {scene.delta.toFixed(2)}</span>
          <input
            name="delta"
            type="range"
            {...DELTA}
            value={scene.delta}
            onInput={(event) => change({ delta: event.currentTarget.valueAsNumber })}
          />
        </label>
      ) : (
        <Select
          label="Method"
          value={scene.method}
          titles={METHODS}
          onSelect={(method) => change({ method })}
        />
      )}
      <Select
        label="Deletion"
        value={scene.deletion}
        titles={DELETIONS}
        onSelect={(deletion) => change({ deletion })}
      />
    </div>
  );
}
