"""Problem files, set files and rosters into the model, with faults by file and line."""
