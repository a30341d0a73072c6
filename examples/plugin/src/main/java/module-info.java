module org.example.degree {
    requires dev.batten.core;

    provides dev.batten.family.Family with
            org.example.degree.VariableDegree;
    provides dev.batten.strategy.Strategy with
            org.example.degree.Harmonic;
}
