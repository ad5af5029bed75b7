/** Who narrowed or erased something that was signed, and when. */
export interface Amendment {
  readonly by: string;
  readonly on: string;
}
