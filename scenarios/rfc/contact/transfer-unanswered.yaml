title: The server settles a contact transfer that the sponsor does not answer
covers: [RFC 5730 2.9.3.4, RFC 5733 3.1.3]
applies_if: ns.contact in greeting.objects and policy.contacts.transfer and policy.transfers.mode != 'immediate'
sessions: [losing, gaining]
steps:
  - use: contact
  - as: gaining
    contact.transfer: {op: request, id: "{{ contact }}", auth_info: "{{ contact_auth_info }}"}
    capture: {due: "//contact:acDate"}
  - registry.advance_clock: {to: "{{ due | shift('1d') }}"}
  - as: "{{ 'gaining' if policy.transfers.unanswered == 'approved' else 'losing' }}"
    contact.info: {id: "{{ contact }}"}
    verifies: contact/transfer-deadline
    expect:
      statuses: [ok]
      xpath: {"//contact:clID": "{{ me.id }}"}
