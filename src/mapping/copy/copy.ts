import type { AudienceTable } from '../../model/audience-table.js';
import { est } from '../../model/vocabulary.js';
import type { Wordings } from '../profiles/profiles.js';
import { originIn } from '../statements/origin.js';
import type { StatedElement } from '../statements/stated-elements.js';
import { among, type Statement } from '../statements/statement.js';
import type { Builder, Node } from './builder.js';

/** What the rules know of the record that they map. */
export interface Context {
  readonly builder: Builder;
  readonly audiences: AudienceTable;
  readonly catalogue: string;
  readonly wordings: Wordings | undefined;
  /** The year as of which the record speaks. The rules never read the clock. */
  readonly year: number;
}

/** What it takes to describe an agent. */
export type AgentContext = Pick<Context, 'builder' | 'audiences' | 'catalogue'>;

/** One copy, as the mapping rules receive it. */
export class Copy {
  /** The parts that the source tells apart. */
  readonly parts: readonly Statement[];
  private partNodes: Map<string, Node> | undefined;

  constructor(
    readonly node: Node,
    readonly library: Statement | undefined,
    readonly statements: readonly Statement[],
    readonly context: Context,
    /** The first year of its edition, where its record gives one. */
    readonly publishedIn?: number,
  ) {
    this.parts = among(statements, 'part');
  }

  all(...elements: StatedElement[]): readonly Statement[] {
    return among(this.statements, ...elements);
  }

  /** The node of a part. A copy with only one part has none: that part is the copy. */
  partNode(part: string | undefined): Node | undefined {
    if (this.parts.length < 2 || part === undefined) return undefined;
    if (!this.partNodes) {
      this.partNodes = new Map();
      const inOrder = this.parts.toSorted((a, b) => (a.value < b.value ? -1 : 1));
      for (const [index, stated] of inOrder.entries()) {
        const origin = originIn(stated.visibility, stated.field);
        const node = this.node.child(est.part, 'part', est.ItemPart, origin);
        this.partNodes.set(stated.value, node.integer(est.position, index + 1, origin));
      }
    }
    return this.partNodes.get(part);
  }

  /** What holds for a part holds for the copy too, so that queries need not know of parts. */
  holders(part: string | undefined): Node[] {
    const node = this.partNode(part);
    return node ? [node, this.node] : [this.node];
  }
}
