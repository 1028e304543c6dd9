The server talks on standard input and output, and finds macros beside a file and in the folders of -I.

  $ send() { printf 'Content-Length: %d\r\n\r\n%s' $((${#1} + 18)) "{\"jsonrpc\":\"2.0\",$1}"; }
  $ session() {
  >     send '"id":1,"method":"initialize","params":{"capabilities":{}}'
  >     send '"method":"textDocument/didOpen","params":{"textDocument":{"uri":"file://'"$PWD"'/work/a.s",
  >           "languageId":"autocoder","version":1,"text":"               NEAR\n               FAR\n               END  333\n"}}'
  >     send '"id":2,"method":"textDocument/definition","params":{"textDocument":{"uri":"file://'"$PWD"'/work/a.s"},
  >           "position":{"line":1,"character":16}}'
  >     send '"id":3,"method":"shutdown"'
  >     send '"method":"exit"'
  > }
  $ mkdir work library; echo '               DCW  1' | tee work/near.mac > library/far.mac
  $ session | asm1401 --lsp | grep -o "unknown operation '[A-Z]*'"
  unknown operation 'FAR'
  $ session | asm1401 --lsp --stdio -I library > replies
  $ grep -o '"diagnostics":\[\]' replies
  "diagnostics":[]
  $ grep -c "file://$PWD/library/far.mac" replies
  1

An editor that leaves without a word, and a wrong command line.

  $ asm1401 --lsp < /dev/null
  [1]
  $ asm1401 --lsp work/a.s
  asm1401: error: --lsp takes no source
  Try 'asm1401 --help'.
  [2]
