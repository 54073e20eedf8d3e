/**
 * The method of constant stimuli, with its keys. It presents fixed values, whatever the responses are.
 */
@NullMarked
package org.tragus.protocols.procedure.constant;

import org.jspecify.annotations.NullMarked;
