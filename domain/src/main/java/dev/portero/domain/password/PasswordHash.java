package dev.portero.domain.password;

/** A password hash with its algorithm and parameters, as a PHC string. */
public record PasswordHash(String encoded) {
    @Override
    public String toString() {
        return "PasswordHash[hidden]";
    }
}
