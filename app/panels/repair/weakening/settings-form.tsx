import { SlidersHorizontal } from 'lucide-react';
import { useState } from 'react';
import type { DisjointnessPolicy, Settings, Strategy } from '../../../../workers/api/types';
import { Select } from '../../../widgets/select';
import { useWeakening } from './weakening-slice';

const STRATEGIES: Record<Strategy, string> = {
  weaken: 'Weaken along the hierarchy',
  best: 'Best of several weakenings',
  gentle: 'Drop parts (gentle repair)',
  remove: 'Remove the likeliest mistake',
  subset: 'Keep a maximal subset',
};

const POLICIES: Record<DisjointnessPolicy, string> = {
  weigh: 'Disjointness counts too',
  keep: 'Keep all disjointness',
  expendable: 'Subsumptions first',
};

type SettingOf<Value> = {
  [Name in keyof Settings]: Settings[Name] extends Value ? Name : never;
}[keyof Settings];

function change(changes: Partial<Settings>): void {
  useWeakening.setState(({ settings }) => ({
    settings: { ...settings, ...changes },
  }));
}

export function SettingsForm() {
  const { seed, strategy } = useWeakening((state) => state.settings);
  const [showsAll, setShowsAll] = useState(false);
  return (
    <>
      <div className="weakening-settings">
        <Select
          aria-label="Strategy"
          value={strategy}
          options={STRATEGIES}
          onChange={(id) => change({ strategy: id })}
        />
        <button className="button" onClick={() => change({ seed: seed + 1 })}>
          Try another
        </button>
        <button
          className="button quiet toggle push"
          aria-pressed={showsAll}
          onClick={() => setShowsAll(!showsAll)}
        >
          <SlidersHorizontal /> Options
        </button>
      </div>
      {showsAll && <Options />}
    </>
  );
}

function Options() {
  const { strategy, semantic, disjointness } = useWeakening((state) => state.settings);
  return (
    <div className="weakening-settings">
      <Select
        aria-label="What to keep"
        value={disjointness}
        options={POLICIES}
        onChange={(id) => change({ disjointness: id })}
      />
      <Count name="seed" label="Seed" least={0} />
      {strategy === 'best' && <Count name="tries" label="Repairs to compare" least={1} />}
      {(strategy === 'weaken' || strategy === 'best') && (
        <Switch
          name="frozen"
          label="Leave a faultless core as it is"
          hint="Freeze the reference ontology: weaken only the axioms outside one maximal subset that meets the goal"
        />
      )}
      {strategy === 'gentle' && (
        <Switch
          name="semantic"
          label="Split parts too"
          hint="Semantic weakening: it may keep more, and takes longer"
        />
      )}
      {strategy === 'gentle' && semantic && (
        <Count name="budget" label="Tests per part" least={1} />
      )}
    </div>
  );
}

function Switch({ name, label, hint }: { name: SettingOf<boolean>; label: string; hint: string }) {
  const isOn = useWeakening(({ settings }) => settings[name]);
  return (
    <label title={hint}>
      <input type="checkbox" checked={isOn} onChange={() => change({ [name]: !isOn })} />
      {label}
    </label>
  );
}

/** What is typed counts once it is a valid number. */
function Count({ name, label, least }: { name: SettingOf<number>; label: string; least: number }) {
  const value = useWeakening(({ settings }) => settings[name]);
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <label>
      {label}
      <span className="field">
        <input
          type="number"
          required
          min={least}
          value={typed ?? value}
          onChange={({ target }) => {
            setTyped(target.value);
            if (target.validity.valid) change({ [name]: target.valueAsNumber });
          }}
          onBlur={() => setTyped(null)}
        />
      </span>
    </label>
  );
}
