title: A contact needs none of the optional elements, and gains none
covers: [RFC 5733 2.4, RFC 5733 3.2.1]
tags: [icann, icann-epp-07]
applies_if: ns.contact in greeting.objects
vars:
  required: "{{ policy.contacts.required_elements }}"
  sample: "{{ policy.samples.contact }}"
  fewer:
    postal_info:
      org: "{{ sample.postal_info.org if 'org' in required else none }}"
      street: "{{ sample.postal_info.street[:1] if 'street' in required else none }}"
      sp: "{{ sample.postal_info.sp if 'sp' in required else none }}"
      pc: "{{ sample.postal_info.pc if 'pc' in required else none }}"
    voice: "{{ sample.voice if 'voice' in required else none }}"
    fax: "{{ sample.fax if 'fax' in required else none }}"
steps:
  - use: contact
    with: {fields: "{{ fewer }}"}
  - use: contact-holds
    with: {id: "{{ contact }}", data: {like: ["{{ contact_data }}", "{{ fewer }}"]}}
    verifies: [contact/optional-elements, epp-07]
