package dev.batten.app.cli;

import picocli.CommandLine.Command;

@Command(
        name = "nurbs",
        description = "Interpolate points by a rational cubic, or reduce NURBS curves to cubics.",
        subcommands = {NurbsInterpolateCommand.class, NurbsReduceCommand.class},
        footer = "%nExample:%n  batten nurbs reduce examples/data/nurbs/quartic.json --tolerance 1e-3")
final class NurbsCommand {}
