import type { HttpReply, RequestContext } from './request-context.js';

export type HttpMethod = 'GET' | 'HEAD' | 'OPTIONS' | 'POST';

/** In the order of the Allow header. */
export const WITHOUT_POST: readonly HttpMethod[] = ['GET', 'HEAD', 'OPTIONS'];
export const WITH_POST: readonly HttpMethod[] = [...WITHOUT_POST, 'POST'];

/** All that the server knows of some addresses. */
export interface Route {
  /** For the path from the dataset's root. Its first two groups are given to `answer`. */
  readonly pattern: RegExp;
  /** Any other method gets a 405. OPTIONS is answered from this list, and never reaches `answer`. */
  readonly methods: readonly HttpMethod[];
  /** In place of `methods`, on a server that takes assessments. */
  readonly methodsWhenEditing?: readonly HttpMethod[];
  /** A POST changes the dataset, so a browser may send it only from this site's own pages. */
  readonly writes?: boolean;
  /** It answers a client that has not signed in, and so says nothing of the dataset. */
  readonly isOpen?: boolean;
  /** The rate limit never refuses it. */
  readonly isUnlimited?: boolean;
  readonly answer: (
    context: RequestContext,
    name: string,
    suffix: string | undefined,
  ) => HttpReply | Promise<HttpReply>;
}

export function methodsOf(route: Route, { editor }: RequestContext): readonly HttpMethod[] {
  if (editor && route.methodsWhenEditing) return route.methodsWhenEditing;
  return route.methods;
}
