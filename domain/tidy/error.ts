/** The data or its vocabulary cannot be used. The message names the cause and is fit to show to a user. */
export class DataError extends Error {
  override readonly name = 'DataError';
}
