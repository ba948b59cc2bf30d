package dev.headstart.query.text;

/** What a word does in a title or a query. Each language lists its own in a resource file. */
public enum WordClass {
  /** Carries no meaning of its own. */
  STOP,
  /** Dropped before an apostrophe, as the l of l'huile. */
  ELIDED,
  /** Leads what a product is meant for. */
  FOR,
  /** Leads what comes with a product. */
  WITH,
  /** Leads a product's colour or material: "in black". */
  IN,
  /** Links the two ends of an adapter. */
  TOWARDS,
  /** Shows that what follows tells of a need, and does not name a product: "something to". */
  PURPOSE,
  /** Asks for reduced prices. A phrase is written as one word. */
  SALE,
  /** The numbers from one upwards, in order. */
  NUMERAL,
  /** Joins the items of a list. */
  AND,
  /** Denies the phrase after it. */
  WITHOUT,
  /** Denies the word after it. */
  NO,
  /** Denies the word before it. */
  FREE,
  /** After "free", shows that nothing is denied: free standing, free delivery. */
  AFTER_FREE,
  /** May stand between a denial and what it denies: no added sugar. */
  FILLER,
  /** After "not", denies what came before: batteries not included. */
  INCLUDED,
  /** Names a thing that is mostly bought for another product. */
  ACCESSORY,
  /** Names a thing that holds or covers another product. Two in a row name one thing. */
  HOLDER,
  /** Two words, written as one, that end like an accessory and are none: vacuum cleaner. */
  OWN_PRODUCT,
  /** Marks a product type or category as one of accessories. */
  ACCESSORY_TYPE,
  /** Describes a product without saying what it is: who it is for, its size, its packing. */
  QUALIFIER,
  /** What any shopper hopes for and no title says: cheap, best. */
  PRAISE,
  /** Says what kind of value follows, as in "size 10". */
  LABEL,
  COLOUR,
  /** After a number, shows that it is not a price: under 5 years. */
  COUNTED,
  CURRENCY,
  /** Begins a price limit that is not included. A phrase is written as one word. */
  UNDER,
  UP_TO,
  OVER,
  AT_LEAST,
  /** Follows an amount and makes it the highest: "or less". */
  OR_LESS,
  OR_MORE,
  BETWEEN,
  /** Parts the two ends of a price range. */
  TO
}
