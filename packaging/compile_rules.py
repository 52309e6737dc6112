"""Compile every built-in profile into the yoheki that this Python imports. windows.py runs it on its own copy."""

import multiprocessing
import os
import tempfile

from yoheki.engine import precompiled
from yoheki.engine.program import Profile
from yoheki.language.catalogue import built_in_ids


def compile_profile(name: str) -> None:
    with tempfile.TemporaryDirectory() as empty:  # What a cache returns would pickle to other bytes.
        os.environ["YOHEKI_CACHE"] = empty
        for key, value in Profile(name).compiled():
            precompiled.write(key, value)


if __name__ == "__main__":
    # A fresh process for each, so that the bytes do not depend on which came before.
    with multiprocessing.get_context("spawn").Pool(maxtasksperchild=1) as pool:
        pool.map(compile_profile, built_in_ids(), chunksize=1)
