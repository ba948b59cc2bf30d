package dev.headstart.search.frosmo;

import dev.headstart.model.InvalidInputException;

/** Frosmo's errors, in its exact words. Each is a 400. */
enum Fault {
  MISSING("parameter '%s' is missing"),
  FORBIDDEN("forbidden"),
  NOT_AN_INTEGER("non integer query parameter '%s'"),
  BELOW_ONE("parameter '%s' must be >= 1"),
  PAGE_TOO_LARGE("parameter 'perPage' must be <= %s"),
  QUERY_TOO_LONG("parameter 'q' must be at most %s characters"),
  UNKNOWN_FILTER_FIELD("Could not find a filter field named `%s` in the schema."),
  UNBALANCED_PARENTHESES("Could not parse the filter query: unbalanced parentheses."),
  UNBALANCED_OPERANDS("Could not parse the filter query: unbalanced `%s` operands."),
  EMPTY_VALUE("Error with filter field `%s`: Filter value cannot be empty."),
  NOT_A_FLOAT("Error with filter field `%s`: Not a float."),
  INVALID_COMPARATOR("Error with filter field `%s`: Numerical field has an invalid comparator."),
  NOT_A_BOOLEAN("Value of filter field `%s` must be `true` or `false`."),
  UNPARSABLE_FILTER("Could not parse the filter query."),
  MALFORMED_SORT("Parameter `sort_by` is malformed."),
  UNKNOWN_SORT_FIELD("Could not find a field named `%s` in the schema for sorting."),
  BAD_DIRECTION("Order for field `%s` should be either ASC or DESC."),
  TOO_MANY_SORT_KEYS("Only upto 3 sort_by fields can be specified.");

  private final String message;

  Fault(String message) {
    this.message = message;
  }

  InvalidInputException raise() {
    return new InvalidInputException("", message);
  }

  InvalidInputException raise(String subject) {
    return new InvalidInputException("", message.replace("%s", subject));
  }
}
