package dev.batten.app.command.nurbs;

import picocli.CommandLine.Command;

@Command(
        name = "nurbs",
        description = "Interpolate points by a rational cubic, or reduce NURBS curves to cubics.",
        subcommands = {NurbsInterpolateCommand.class, NurbsReduceCommand.class},
        footer = "%nExample:%n  batten nurbs reduce examples/data/nurbs/quartic.json --tolerance 1e-3")
public final class NurbsCommand {}
