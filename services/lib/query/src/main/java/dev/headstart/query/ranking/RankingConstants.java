package dev.headstart.query.ranking;

/**
 * Every weight and threshold that decides what matches and how it ranks. Bounds on time and memory
 * stand beside the code that they bound.
 */
public final class RankingConstants {
  private RankingConstants() {}

  /** The most that each part of a score can be. A part is a value from 0 to 1 times its weight. */
  public static final class Weights {
    public static final float WORDS = 3;
    public static final float COVERAGE = 2;
    public static final float MEANING = 1;

    /** In other languages than English, meaning also stands in for the built-in synonyms. */
    public static final float FOREIGN_MEANING = 2;

    public static final float PHRASE = 1;
    public static final float NOT_ACCESSORY = 2;
    public static final float KIND = 0.15f;
    public static final float SAME_NOUN = 0.05f;
    public static final float BRAND = 0.2f;
    public static final float PRODUCT_TYPE = 0.1f;
    public static final float SAME_VARIANT = 0.8f;
    public static final float CONDITIONS = 1;
    public static final float DENIAL = 1;
    public static final float RELATED = 0.3f;
    public static final float WHOLE_TITLE = 2;

    /** It outweighs all the others together. */
    public static final float CODE = 20;

    // These three are for similar products.
    public static final float SHARED_WORDS = 0.47f;
    public static final float SAME_TYPE = 0.2f;
    public static final float SAME_LOOKS = 1;

    private Weights() {}
  }

  /** The default weights of the fields, which the setting {@code field_weights} replaces. */
  public static final class FieldWeights {
    public static final double TITLE = 3;
    public static final double BRAND = 2;
    public static final double PRODUCT_TYPE = 2;
    public static final double CATEGORIES = 1.5;
    public static final double TAGS = 1;
    public static final double OPTIONS = 1.5;
    public static final double SKU = 3;
    public static final double ATTRIBUTES = 0.3;
    public static final double DESCRIPTION = 2;

    private FieldWeights() {}
  }

  /** What a match on another form of a word is worth beside one on the word itself. */
  public static final class FormWorths {
    public static final float EVERYDAY = 0.75f;
    public static final float RELATED = 0.6f;
    public static final float LOOSE = 0.6f;
    public static final float CODE_PART = 0.6f;

    /** Being of the kind that the word names, without having the word. */
    public static final float KIND = 0.8f;

    private FormWorths() {}
  }

  /** BM25F, the score of the words. */
  public static final class Bm25 {

    /** BM25's k1: the frequency at which a word gives half of what it can. */
    public static final float K1 = 3;

    // BM25's b: how much a longer text dilutes each of its words.
    public static final float TITLE_B = 0.4f;
    public static final float DESCRIPTION_B = 0.75f;

    /** In characters. A longer description is prose, and a much shorter one is a second title. */
    public static final float SUMMARY_LENGTH = 150;

    /** With more, a description of one word would outweigh a title and its signals. */
    public static final float MOST_SUMMARY_SHARE = 2.5f;

    /** What a second and a third mention in a description add. Little, so that stuffing fails. */
    public static final float MENTION = 0.3f;

    /** A shop of two-word titles should not count a third word as half as much again. */
    public static final float SHORTEST_USUAL_TITLE = 6;

    /** The frequency of a word that a name has only to deny it: the sugar of "Sugar-Free". */
    public static final float DENIED_FREQUENCY = 0.3f;

    /** A small word such as "for" weighs this share of what its rarity would give it. */
    public static final float MINOR_SHARE = 0.3f;

    /** What being of a kind gives for the kind's word, from 0 to 1. */
    public static final float KIND_STRENGTH = 0.4f;

    private Bm25() {}
  }

  /** Thresholds of similarity, on the default model's scale. */
  public static final class Meaning {
    public static final float NEAR_TYPE = 0.5f;
    public static final float SAME_MEANING = 0.72f;

    /** Below this similarity a built-in synonym has met another of its meanings. */
    public static final float SAME_SENSE = 0.2f;

    /** A product type this close to the query is another name for it. */
    public static final float SAME_TYPE = 0.65f;

    /** A row this close was found by its meaning, whether or not its words found it too. */
    public static final float FOUND_BY_MEANING = 0.4f;

    public static final float SIMILAR = 0.35f;

    private Meaning() {}
  }

  /** Which products match though they lack some of the words. */
  public static final class NearMiss {

    /** With so many plain matches, near misses would only blur the counts and the other sorts. */
    public static final int ENOUGH = 12;

    /** The least similarity of a row that has the known words of a query whose others matter. */
    public static final float SAME_SUBJECT = 0.42f;

    /** The least similarity of a row that has some of the words, when the site knows them all. */
    public static final float SHARED_WORD = 0.28f;

    /** The lowest bar for a row without any of the words, in a shop of one product. */
    public static final float FLOOR = 0.35f;

    /** Its rise for each tenfold growth: the nearest of many rows is nearer by chance. */
    public static final float FLOOR_PER_DECADE = 0.035f;

    /** A sentence is never as near to a title as a name is, and a rare word is near to anything. */
    public static final float FLOOR_FOR_SENTENCES = 0.35f;

    public static final float FLOOR_RISE_FOR_RARE_WORDS = 0.07f;

    /** How much lower the bars are for real words of another language than English. */
    public static final float FOREIGN_SLACK = 0.05f;

    /** Random kana seldom share more than this part of their pairs with a title. */
    public static final float FOREIGN_SHARE = 0.3f;

    /** Beside plain matches, a row must be at least this near, and about as near as they are. */
    public static final float BESIDE_MATCHES = 0.55f;

    /** Without plain matches, a row may be this far behind the best. */
    public static final float BEHIND_BEST = 0.2f;

    /** The credit for having all the words. */
    public static final float WORD_CREDIT = 0.45f;

    /** Without meaning, a near miss needs this share of the words' weight. */
    public static final float LEAST_COVERAGE = 0.5f;

    /**
     * Without vectors, the share of the title's weight that a product of another type must have.
     */
    public static final float SIMILAR_COVERAGE = 0.2f;

    private NearMiss() {}
  }

  /** Which products their pictures find. The cosines are those of the recommended image model. */
  public static final class Pictures {
    /**
     * No picture matches unless the best reaches {@code leastBest}. Then those do that reach {@code
     * floor}, and are at most so far behind the best.
     */
    public record Reach(float leastBest, float floor, float behindBest) {}

    public static final Reach FROM_PHOTO = new Reach(0.6f, 0.6f, 0.15f);
    public static final Reach FROM_PICTURE = new Reach(0.75f, 0.75f, 0.1f);

    /** Nonsense comes as near to its best picture as a true query does to its tenth. */
    public static final Reach FROM_WORDS = new Reach(0.07f, 0.06f, 0.04f);

    private Pictures() {}
  }

  /** What counts as a kind of thing in one catalogue. */
  public static final class Kinds {
    /**
     * A word is a kind if it names what the product is in this share of the titles that have it.
     */
    public static final float SHARE_OF_TITLES = 0.2f;

    /** A merchant's type says as much as so many titles. */
    public static final int TYPE_WEIGHT = 10;

    /** A title says what its product is when at least so many products are of that kind. */
    public static final int ESTABLISHED = 3;

    /** They must also be this share of the products whose titles have the word. */
    public static final float ESTABLISHED_SHARE = 0.4f;

    /** A product that names no kind is of one when it is this similar to that kind's mean. */
    public static final float LIKE = 0.75f;

    /** The same, for a product that mentions the kind. */
    public static final float LIKE_WITH_MENTION = 0.55f;

    /** How much less similar than the kind's usual product a doubtful one may be. */
    public static final float SLACK = 0.08f;

    /** A title that seems to name a kind is misread if it is so much less similar than is usual. */
    public static final float OUTLIER = 0.2f;

    /** How much more similar to a kind than to its accessories a doubtful product must be. */
    public static final float MARGIN = 0.06f;

    /** An attribute tells of a kind when this share of the kind's products have it. */
    public static final float TELLING_SHARE = 0.4f;

    /** It must also be so many times as common among them as among the other products. */
    public static final float TELLING_LIFT = 4;

    /** A product is in doubt with less than this share of the usual number of such attributes. */
    public static final float FEW_TELLING = 0.25f;

    /** A sentence is boilerplate when products of so many kinds share it. */
    public static final int BOILERPLATE_KINDS = 3;

    /** A word is boilerplate when such sentences make up this share of its use. */
    public static final float BOILERPLATE_SHARE = 0.3f;

    /** A near miss may differ by this share from a measure that was asked for. */
    public static final double MEASURE_TOLERANCE = 0.25;

    private Kinds() {}
  }

  /** How far a product is lifted over its accessories. */
  public static final class Accessories {

    /** So many plain matches, if there are as many, lead the best accessory. */
    public static final int LEADING = 3;

    public static final float MARGIN = 0.05f;

    /** The share of the signal that a plain match gets even when no accessory is near. */
    public static final float LEAST = 0.1f;

    private Accessories() {}
  }

  /** What multiplies a finished text score. */
  public static final class Lifts {

    /**
     * The most that popularity adds: enough to settle near ties, too little to beat a better match.
     */
    public static final double POPULARITY_LIFT = 0.1;

    /** The popularity that earns half of that. */
    public static final double HALF_POPULAR = 20;

    public static final double AFFINITY_LIFT = 0.2;

    /** A sold-out product still leads when it is clearly the one asked for. */
    public static final double SOLD_OUT_AMONG_MATCHES = 0.85;

    /** Without a query all products are comparable, so this outweighs popularity and affinity. */
    public static final double SOLD_OUT_AMONG_ALL = 0.5;

    /** A product that is sold out in the very size or colour asked for follows those in stock. */
    public static final double SOLD_OUT_AS_ASKED = 0.4;

    /** The best of a tier gets at most this share of the lowest score in the tier before. */
    public static final float NEXT_TIER = 0.35f;

    private Lifts() {}
  }

  /** The costs by which corrections are compared. */
  public static final class Spelling {

    /** Leaving out or doubling a letter, swapping two, hitting the next key or the wrong vowel. */
    public static final double SLIP = 1;

    /** Any other wrong or extra letter. */
    public static final double BLUNDER = 1.4;

    // Candidates are compared by the logarithm of their likelihood, in which these are the terms.
    public static final double PER_EDIT = 5;
    public static final double NEIGHBOUR = 4;
    public static final double FIRST_LETTER = 1.5;

    /** A correction should lead to what products are called, not to what is said about them. */
    public static final int NAME_WEIGHT = 4;

    /** Cutting a compound: likelier than two edits, and less likely than one. */
    public static final double COMPOUND = 1.5;

    // A word may be a seller's typo when no more titles have it than this many, or this share.
    public static final int FEW_PRODUCTS = 5;
    public static final double FEW_SHARE = 0.0002;

    // How many times more common the right spelling must then be: if the word is short, and if no
    // dictionary tells which of the two is right.
    public static final double LEAD_OF_SHORT_WORD = 2;
    public static final double LEAD_WITHOUT_DICTIONARY = 20;

    private Spelling() {}
  }
}
