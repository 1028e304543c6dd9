# `talk` sends lines of JSON, and `editor` runs Python that has the names of client.py.
export PYTHONPATH=$TESTDIR PYTHONDONTWRITEBYTECODE=1 PYTHONUTF8=1
talk() { python3 "$TESTDIR/client.py" "$@"; }
editor() { python3 -c "from client import *; exec(sys.stdin.read())"; }
