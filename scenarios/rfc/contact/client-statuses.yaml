title: The sponsor adds and removes client statuses, and ok gives way to them
covers: [RFC 5733 2.2, RFC 5733 3.2.5]
tags: [icann, icann-epp-09]
applies_if: ns.contact in greeting.objects and policy.contacts.client_statuses
steps:
  - use: contact
  - for_each: "{{ policy.contacts.client_statuses }}"
    steps:
      - contact.update: {id: "{{ contact }}", add: {status: {s: "{{ item }}", text: Asked for by the holder, lang: en}}}
      - use: contact-statuses
        with: {id: "{{ contact }}", statuses: ["{{ item }}"]}
        verifies: [contact/client-statuses, contact/ok-alone, epp-09]
      - contact.update: {id: "{{ contact }}", rem: {status: {s: "{{ item }}", text: Another text}}}
      - use: contact-statuses
        with: {id: "{{ contact }}", statuses: []}
        verifies: contact/status-removed-by-value
