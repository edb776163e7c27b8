package dev.portero.bootstrap.cli;

import picocli.CommandLine.Command;

@Command(
        name = "user",
        description = "Manages accounts.",
        subcommands = {UserCreate.class, UserInvite.class, UserImport.class, UserExport.class})
final class User {}
