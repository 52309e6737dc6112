"""Many walls at once: judging a ledger's rows, and the tally. `yoheki.audit` is the function, hence this name."""
