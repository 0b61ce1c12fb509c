// The highlighting mode for the classic notebook, which loads this file from the kernelspec.
define(["codemirror/lib/codemirror", "base/js/namespace"], function (CodeMirror, Jupyter) {
  "use strict";

  const ARROW = /^(?:→|⟶|⇒|-{1,3}>|={1,2}>|::=|:=|:)/;
  const HEAD = /^(?:<[^<>]+>|[^\s:→⟶⇒=|-][^\s:→⟶⇒=]*?)(?=\s*(?:→|⟶|⇒|-{1,3}>|={1,2}>|:))/;
  // A word takes its primes with it, so that the prime of E' opens no quotation.
  const WORD = /^[\p{L}\p{N}_]+['′’]*/u;
  const QUOTED = /^(?:'(?:\\.|[^'\\])+'|"(?:\\.|[^"\\])+")/;
  const EMPTY = /^(?:ε|ϵ|λ|%empty)(?![\p{L}\p{N}])/u;

  /** The first token of a line, if it says what kind of line this is. */
  function opening(stream, state) {
    if (stream.match(/^:[a-z][\w-]*/i)) {
      state.line = "command";
      return "keyword";
    }
    state.line = "body";
    if (stream.match(/^(?:#|\/\/).*/)) {
      return "comment";
    }
    if (!stream.match(/^(?:%|\/\*)/, false) && stream.match(HEAD)) {
      state.line = "head";
      return "def";
    }
    return undefined;
  }

  function command(stream) {
    if (/\s/.test(stream.string.charAt(stream.pos - 1)) && stream.match(/^--[a-z][\w-]*/i)) {
      return "attribute";
    }
    stream.match(WORD) || stream.next();
    return null;
  }

  function comment(stream, state) {
    state.inComment = !stream.match(/^.*?\*\//);
    if (state.inComment) {
      stream.skipToEnd();
    }
    return "comment";
  }

  function rule(stream, state) {
    if (state.line === "head" && stream.match(ARROW)) {
      state.line = "body";
      return "operator";
    }
    if (stream.match(/^\/\/.*/)) {
      return "comment";
    }
    if (stream.match("/*")) {
      return comment(stream, state);
    }
    const kinds = [[EMPTY, "atom"], [/^%(?:[%{}]|[\w-]+)/, "meta"], [QUOTED, "string"],
                   [WORD, null], [/^\|\|/, null], [/^\|/, "operator"], [/^./u, null]];
    return kinds.find(([pattern]) => stream.match(pattern))[1];
  }

  function token(stream, state) {
    if (stream.sol()) {
      state.line = undefined;
    }
    if (state.inComment) {
      return comment(stream, state);
    }
    if (stream.eatSpace()) {
      return null;
    }
    const style = state.line === undefined ? opening(stream, state) : undefined;
    return style || (state.line === "command" ? command(stream) : rule(stream, state));
  }

  CodeMirror.defineMode("dotted", () => ({
    startState: () => ({ line: undefined, inComment: false }),
    token: token,
    lineComment: "//",
    closeBrackets: { pairs: "" }, // Brackets and primes are symbols: nothing closes them.
  }));
  CodeMirror.defineMIME("text/x-dotted", "dotted");

  return {
    // A saved notebook asks for the mode before this file has defined it.
    onload: () => Jupyter.notebook.set_codemirror_mode("dotted"),
  };
});
