title: The local form of an address keeps letters beyond ASCII
covers: [RFC 5733 2.3, RFC 5733 2.4, RFC 5733 3.2.1]
tags: [icann, icann-epp-07]
applies_if: ns.contact in greeting.objects and 'loc' in policy.contacts.postal_types
vars:
  local: {like: "{{ policy.samples.local_postal_info }}", type: loc}
steps:
  - use: contact
    with: {fields: {postal_info: ["{{ local }}"]}}
  - use: postal-info-holds
    with: {id: "{{ contact }}", postal_info: "{{ local }}"}
    verifies: [contact/loc-is-unicode, epp-07]
