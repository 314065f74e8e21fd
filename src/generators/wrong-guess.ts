/**
 * A development build guesses that it will make the requests of the last one. Whoever finds that it does not, forgets the
 * guess and throws this. The build then starts over, so that nothing counts that generators have said or made so far.
 */
export class WrongGuess extends Error {}
