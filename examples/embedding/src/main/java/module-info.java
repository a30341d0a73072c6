module org.example.embedding {
    requires dev.batten.core;
}
