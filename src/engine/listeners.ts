import type { Access } from '../java/shape.ts';
import type { FileSettings, Severity } from '../settings/settings.ts';
import type { CommentEvents, Listeners, Rule } from './rule.ts';

export type EventName = keyof Listeners;

/** A rule that is on. */
export interface ActiveRule {
  readonly rule: Rule;
  readonly severity: Severity;
  /** The rule's `inJavadoc`, under the profile where that holds. */
  readonly stage?: Rule['inJavadoc'];
}

export interface Subscription extends ActiveRule {
  readonly listener: (context: never, event: never) => void;
}

const DECLARATION_EVENTS: readonly string[] = ['fileEnd', 'declaration', 'typeBody'];

/** Who listens to what, at one access level. */
export class ListenerTable {
  readonly events = new Map<string, readonly Subscription[]>();
  /** Whether a comment needs parsing at all. */
  readonly readsComments: boolean;
  readonly checksReferences: boolean;
  private readonly byTagName = new Map<string, readonly Subscription[]>();

  constructor(rules: readonly Rule[], { profile, severities, groups, forcedRules }: FileSettings, access: Access) {
    for (const rule of rules) {
      const severity = Object.hasOwn(severities, rule.id) ? severities[rule.id] : undefined;
      const stage = profile === 'javadoc' ? rule.inJavadoc : undefined;
      const isSelected = groups[rule.group].includes(access) || forcedRules.includes(rule.id);
      if (!severity || !(stage === 'fallback' ? !isSelected : (stage ?? isSelected))) continue;
      for (const [name, listener] of Object.entries(rule)) {
        if (typeof listener !== 'function') continue;
        const subscription = { rule, severity, stage, listener: listener as () => void };
        this.events.set(name, [...(this.events.get(name) ?? []), subscription]);
      }
    }
    this.readsComments = [...this.events.keys()].some((name) => !DECLARATION_EVENTS.includes(name));
    this.checksReferences = this.events.get('reference')?.some(({ rule }) => rule.group === 'reference') ?? false;
  }

  forTag({ name }: CommentEvents['tag']): readonly Subscription[] {
    let subscriptions = this.byTagName.get(name);
    if (!subscriptions) {
      subscriptions = this.events.get('tag')?.filter(({ rule }) => rule.tags?.includes(name) ?? true) ?? [];
      this.byTagName.set(name, subscriptions);
    }
    return subscriptions;
  }
}

export type ListenerTables = Readonly<Record<Access, ListenerTable>>;

export function buildListenerTables(rules: readonly Rule[], settings: FileSettings): ListenerTables {
  const at = (access: Access) => new ListenerTable(rules, settings, access);
  return { public: at('public'), protected: at('protected'), package: at('package'), private: at('private') };
}
