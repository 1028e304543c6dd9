An instruction, a statement or a warning, in any letter case.

  $ for name in mce DCW word-mark; do asm1401 --explain $name | sed -n 1p; done
  MCE: Edit a number for printing, with commas, a point and a sign.
  DCW: Define a constant with a word mark.
  word-mark: An instruction has no word mark after it.
  $ asm1401 --explain=-Wword-mark | sed -n 1p
  word-mark: An instruction has no word mark after it.
  $ asm1401 --explain all | grep -cE 'Define a constant with a word mark|An instruction has no word mark after'
  2

An unknown name gets a suggestion.

  $ asm1401 --explain wordmark
  asm1401: error: there is no instruction, statement or warning named 'wordmark'; did you mean *word-mark*? (glob)
  Try 'asm1401 --help'.
  [2]
  $ asm1401 --explain xyzzyplugh
  asm1401: error: there is no instruction, statement or warning named 'xyzzyplugh'; --explain all lists them
  Try 'asm1401 --help'.
  [2]
  $ asm1401 --explain MCE hello.s
  asm1401: error: --explain takes no source
  Try 'asm1401 --help'.
  [2]
  $ asm1401 --explain MCE --format
  asm1401: error: --explain cannot go with --format
  Try 'asm1401 --help'.
  [2]
