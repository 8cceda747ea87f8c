"""Prints the receiver's verdict on each input line: secret, header, body and time, separated by tabs."""

import sys

from receiver import is_authentic

for line in sys.stdin.buffer.read().decode().split("\n"):
    secret, authorization, body, now = line.split("\t")
    print(str(is_authentic([secret], authorization, body.encode(), int(now))).lower())
