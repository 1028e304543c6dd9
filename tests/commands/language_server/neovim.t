Neovim is the client. The test is skipped where it is missing, but not in CI.

  $ command -v nvim > /dev/null || [ "$CI" = true ] || { echo 'skipped: nvim is not installed'; exit 80; }
  $ export HOME=$PWD XDG_CACHE_HOME=$PWD XDG_DATA_HOME=$PWD XDG_STATE_HOME=$PWD
  $ printf '%s\n' 'start r' ' mwc totl,200' ' h start' 'total dcw #5' > 'my sum.s'
  $ timeout 100 nvim --headless --clean -n 'my sum.s' -S "$TESTDIR/neovim.lua" < /dev/null
  unknown operation 'mwc'
  did you mean 'MCW'?
  Change 'mwc' to 'mcw'
  Change 'totl' to 'total'
  Add END START
  `TOTAL`: constant at 349, 5 positions. An instruction holds this address as `349`.
  total dcw #5
  3 references
  exit status 0
  $ cat 'my sum.s'
       start     r
                 mcw  sum,200
                 h    start
       sum       dcw  #5
                 end  start
