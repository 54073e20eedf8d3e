/**
 * Reads tables as people save them: CSV with any usual separator and encoding, xlsx and xlsm. A reader fills a {@code
 * Grid}, and {@code TableFinder} extracts the {@code Sheet} from the titles and notes around it. Tables of conditions,
 * subjects and responses are all read here.
 */
@NullMarked
package org.tragus.protocols.sheet;

import org.jspecify.annotations.NullMarked;
