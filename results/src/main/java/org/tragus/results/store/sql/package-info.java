/**
 * Wraps the JDBC connection to one SQLite file: statements, transactions, and errors in plain words. It knows nothing
 * of the tables, and is meant only for the other packages of the store.
 */
@NullMarked
package org.tragus.results.store.sql;

import org.jspecify.annotations.NullMarked;
