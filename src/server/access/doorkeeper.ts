// What a request may ask of the server's access control. It stands apart, since that reads requests.

import type { IncomingMessage } from 'node:http';
import type { SignIns } from './sign-ins.js';

export interface Doorkeeper {
  readonly signIns: SignIns;
  readonly hasToken: boolean;
  clientOf(request: IncomingMessage): string;
  isToken(secret: string): boolean;
  assessorWith(secret: string): string | undefined;
}
