package dev.portero.adapters.crypto.factor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.webauthn4j.WebAuthnManager;
import com.webauthn4j.converter.AttestedCredentialDataConverter;
import com.webauthn4j.converter.util.ObjectConverter;
import com.webauthn4j.credential.CredentialRecordImpl;
import com.webauthn4j.data.AuthenticationData;
import com.webauthn4j.data.AuthenticationParameters;
import com.webauthn4j.data.PublicKeyCredentialParameters;
import com.webauthn4j.data.PublicKeyCredentialType;
import com.webauthn4j.data.RegistrationData;
import com.webauthn4j.data.RegistrationParameters;
import com.webauthn4j.data.attestation.authenticator.AttestedCredentialData;
import com.webauthn4j.data.attestation.statement.COSEAlgorithmIdentifier;
import com.webauthn4j.data.attestation.statement.NoneAttestationStatement;
import com.webauthn4j.data.client.CollectedClientData;
import com.webauthn4j.data.client.Origin;
import com.webauthn4j.server.ServerProperty;
import dev.portero.application.factor.PasskeyCeremonies;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Passkey;
import dev.portero.domain.account.StrongFactors;
import dev.portero.domain.value.Secret;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Attestation is neither asked for nor checked: any authenticator will do. The user handle is the account's id. */
public final class Webauthn4jCeremonies implements PasskeyCeremonies {
    private static final Logger LOG = System.getLogger(Webauthn4jCeremonies.class.getName());
    /** ES256, EdDSA and RS256. */
    private static final List<Integer> ALGORITHMS = List.of(-7, -8, -257);

    private static final String PUBLIC_KEY = "public-key";
    /** An RSA-4096 key with the longest id that WebAuthn allows still fits. */
    private static final int MAX_CREDENTIAL_BYTES = 2048;

    /** Built on first use, which keeps it out of start-up. */
    private static final class Library {
        static final ObjectConverter OBJECTS = new ObjectConverter();
        static final WebAuthnManager MANAGER = WebAuthnManager.createNonStrictWebAuthnManager(OBJECTS);
        static final AttestedCredentialDataConverter CREDENTIALS = new AttestedCredentialDataConverter(OBJECTS);
    }

    private final RelyingParty party;

    public Webauthn4jCeremonies(RelyingParty party) {
        this.party = party;
    }

    @Override
    public Map<String, Object> creationOptions(Secret challenge, Account account) {
        return Map.of(
                "challenge",
                base64(challenge.reveal().getBytes(UTF_8)),
                "timeout",
                TIMEOUT.toMillis(),
                "rp",
                Map.of("id", party.id(), "name", party.name()),
                "user",
                Map.of(
                        "id",
                        base64(account.id().toString().getBytes(UTF_8)),
                        "name",
                        account.email().toString(),
                        "displayName",
                        account.profile().name().full()),
                "pubKeyCredParams",
                ALGORITHMS.stream()
                        .map(algorithm -> Map.of("type", PUBLIC_KEY, "alg", algorithm))
                        .toList(),
                "excludeCredentials",
                descriptors(account.strongFactors().passkeys()),
                "authenticatorSelection",
                Map.of("residentKey", "preferred", "userVerification", "preferred"),
                "attestation",
                "none");
    }

    @Override
    public Map<String, Object> requestOptions(Secret challenge, List<Passkey> allowed) {
        return Map.of(
                "challenge",
                base64(challenge.reveal().getBytes(UTF_8)),
                "timeout",
                TIMEOUT.toMillis(),
                "rpId",
                party.id(),
                "allowCredentials",
                descriptors(allowed),
                "userVerification",
                allowed.isEmpty() ? "required" : "preferred");
    }

    @Override
    public Optional<Registration> verifyRegistration(String credential) {
        return unlessRefused(() -> {
            RegistrationData data = Library.MANAGER.parseRegistrationResponseJSON(credential);
            CollectedClientData client = requireNonNull(data.getCollectedClientData());
            List<PublicKeyCredentialParameters> algorithms = ALGORITHMS.stream()
                    .map(algorithm -> new PublicKeyCredentialParameters(
                            PublicKeyCredentialType.PUBLIC_KEY, COSEAlgorithmIdentifier.create(algorithm)))
                    .toList();
            Library.MANAGER.verify(data, new RegistrationParameters(server(client), algorithms, false, true));
            var authenticator = requireNonNull(data.getAttestationObject()).getAuthenticatorData();
            AttestedCredentialData made = requireNonNull(authenticator.getAttestedCredentialData());
            return Optional.of(Library.CREDENTIALS.convert(made))
                    .filter(stored -> stored.length <= MAX_CREDENTIAL_BYTES)
                    .map(stored -> new Registration(
                            challenge(client),
                            base64(made.getCredentialId()),
                            base64(stored),
                            authenticator.getSignCount()));
        });
    }

    @Override
    @SuppressWarnings("NullAway") // the library marks a nullable byte[] so that it reads as an array of nullable bytes
    public Optional<AccountId> holderOf(String credential) {
        return unlessRefused(() -> {
            byte[] handle =
                    Library.MANAGER.parseAuthenticationResponseJSON(credential).getUserHandle();
            return handle == null ? Optional.empty() : Optional.of(AccountId.parse(new String(handle, UTF_8)));
        });
    }

    @Override
    @SuppressWarnings("NullAway") // the library marks a nullable byte[] so that it reads as an array of nullable bytes
    public Optional<Assertion> verifyAssertion(String credential, StrongFactors factors) {
        return unlessRefused(() -> {
            AuthenticationData data = Library.MANAGER.parseAuthenticationResponseJSON(credential);
            CollectedClientData client = requireNonNull(data.getCollectedClientData());
            return factors.passkey(base64(requireNonNull(data.getCredentialId())))
                    .map(passkey -> {
                        AttestedCredentialData key = Library.CREDENTIALS.convert(
                                Base64.getUrlDecoder().decode(passkey.publicKey()));
                        CredentialRecordImpl stored = new CredentialRecordImpl(
                                new NoneAttestationStatement(),
                                null,
                                null,
                                null,
                                passkey.counter(),
                                key,
                                null,
                                null,
                                null,
                                null);
                        Library.MANAGER.verify(
                                data, new AuthenticationParameters(server(client), stored, null, false, true));
                        var authenticator = requireNonNull(data.getAuthenticatorData());
                        return new Assertion(
                                challenge(client), passkey, authenticator.getSignCount(), authenticator.isFlagUV());
                    });
        });
    }

    private ServerProperty server(CollectedClientData client) {
        return ServerProperty.builder()
                .rpId(party.id())
                .origins(party.origins().stream().map(Origin::create).collect(Collectors.toSet()))
                .challenge(client.getChallenge())
                .build();
    }

    private static <T> Optional<T> unlessRefused(Supplier<Optional<T>> verification) {
        try {
            return verification.get();
        } catch (RuntimeException e) {
            // The library throws many unrelated types at bad input. The type alone tells an operator of a wrong origin.
            LOG.log(Level.INFO, "A passkey was refused: " + e.getClass().getSimpleName());
            return Optional.empty();
        }
    }

    private static Secret challenge(CollectedClientData client) {
        return new Secret(new String(client.getChallenge().getValue(), UTF_8));
    }

    private static List<Map<String, String>> descriptors(List<Passkey> passkeys) {
        return passkeys.stream()
                .map(passkey -> Map.of("type", PUBLIC_KEY, "id", passkey.id()))
                .toList();
    }

    private static String base64(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
