/** The command eval, which hands a saved model to the outputs of the command that saved it. */
package dev.batten.app.command.eval;
