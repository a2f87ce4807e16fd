// The package ships no types. These are the parts of it that are used here.
declare module 'saxen' {
  type Decode = (text: string) => string;

  export const decode: Decode;

  export class Parser {
    on(
      event: 'openTag',
      listener: (name: string, attributes: () => Record<string, string | undefined>) => void,
    ): void;
    on(event: 'closeTag' | 'text' | 'cdata', listener: (nameOrText: string) => void): void;
    write(xml: string): void;
    end(): void;
  }
}
