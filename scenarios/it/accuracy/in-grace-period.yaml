version: 1
title: The accuracy procedure locks a domain in its grace period too
covers: [guidelines 3.8.3.3]
steps:
  - use: domain-in-state
    with: {state: ok/autoRenewPeriod}
  - registry.start_accuracy: {contact: "{{ registrant }}"}
  - use: status-changed
    with:
      domain: "{{ domain }}"
      message: Lock by accuracy procedure is started
      statuses: [serverUpdateProhibited, serverDeleteProhibited, serverTransferProhibited, autoRenewPeriod]
