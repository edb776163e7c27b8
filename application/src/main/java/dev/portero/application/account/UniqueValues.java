package dev.portero.application.account;

import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.EmailAddress;
import java.util.List;

/** Values that at most one account can have each. A few hundred of each kind, since they go into one query. */
public record UniqueValues(List<AccountId> ids, List<EmailAddress> addresses, List<String> memberNumbers) {}
