version: 1
title: The accuracy procedure locks undelegated and constrained domains too, but not deleted ones
covers: [guidelines 3.8.3.3]
vars: {locked: [serverUpdateProhibited, serverDeleteProhibited, serverTransferProhibited]}
steps:
  - use: domain-in-state
    with: {state: inactive/dnsHold}
  - {use: delegated-domain, into: constrained, with: {registrant: "{{ registrant }}"}}
  - {use: delegated-domain, into: deleted, with: {registrant: "{{ registrant }}"}}
  - {use: delegated-domain, into: served, with: {tech: "{{ registrant }}"}}
  - domain.update: {name: "{{ constrained.domain }}", add: {status: clientTransferProhibited}}
  - domain.delete: {name: "{{ deleted.domain }}"}
  - registry.start_accuracy: {contact: "{{ registrant }}"}
  - domain.info: {}
    cases:
      - {with: {name: "{{ domain }}"}, expect: {statuses: "{{ statuses + locked }}"}}
      - {with: {name: "{{ constrained.domain }}"}, expect: {statuses: "{{ locked + ['clientTransferProhibited'] }}"}}
      - {with: {name: "{{ deleted.domain }}"}, expect: {statuses: [pendingDelete, redemptionPeriod]}}
      - {with: {name: "{{ served.domain }}"}, expect: {statuses: [ok]}}
  - registry.end_accuracy: {contact: "{{ registrant }}", outcome: corrected, changes: {email: corrected@example.com}}
  - domain.info: {}
    cases:
      - {with: {name: "{{ domain }}"}, expect: {statuses: [inactive, dnsHold]}}
      - {with: {name: "{{ constrained.domain }}"}, expect: {statuses: [clientTransferProhibited]}}
