import { setImmediate as nextTurn } from 'node:timers/promises';

export interface Book {
  id: number;
  title: string;
  copies: number;
}

export interface Library {
  findMember(card: string): Promise<{ id: string } | undefined>;
  findBook(id: number): Promise<Book | undefined>;
  /** Takes a copy off the shelf, if one is there. */
  lend(book: Book): boolean;
}

/** In memory, and asynchronous as a database would be. */
export function createLibrary(): Library {
  const members = new Map([
    ['card-1', { id: '1' }],
    ['card-2', { id: '2' }],
  ]);
  const books = [
    { id: 1, title: 'Don Quijote', copies: 3 },
    { id: 2, title: 'Faust', copies: 1 },
    { id: 3, title: 'Middlemarch', copies: 2 },
  ];
  return {
    findMember: (card) => nextTurn(members.get(card)),
    findBook: (id) => nextTurn(books.find((book) => book.id === id)),
    lend(book) {
      if (!book.copies) return false;
      book.copies--;
      return true;
    },
  };
}
