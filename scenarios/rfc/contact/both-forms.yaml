title: A contact holds one address of each form, and they should change separately
covers: [RFC 5733 3.2.1, RFC 5733 3.2.5]
tags: [icann, icann-epp-09]
applies_if: ns.contact in greeting.objects and policy.contacts.postal_types | length == 2
vars:
  international: {like: "{{ policy.samples.contact.postal_info }}", type: int}
  local: {like: "{{ policy.samples.local_postal_info }}", type: loc}
  moved: {like: "{{ policy.samples.changed_contact.postal_info }}", type: loc, name: "{{ local.name }}", org: "{{ local.org }}"}
steps:
  - use: contact
    with: {fields: {postal_info: ["{{ international }}", "{{ local }}"]}}
  - for_each: ["{{ international }}", "{{ local }}"]
    use: postal-info-holds
    with: {id: "{{ contact }}", postal_info: "{{ item }}"}
    verifies: contact/two-forms
  - contact.update: {id: "{{ contact }}", chg: {postal_info: "{{ moved }}"}}
  # RFC 5733 does not say whether a change of one form keeps the other.
  - contact.info: {id: "{{ contact }}"}
    capture: {kept: ["//contact:postalInfo[@type='int']"]}
    should:
      xpath: {"//contact:postalInfo": {count: 2}}
  - for_each: "{{ [international, moved] if kept else [moved] }}"
    use: postal-info-holds
    with: {id: "{{ contact }}", postal_info: "{{ item }}"}
    verifies: epp-09
  - title: Two addresses of one form should be refused
    vars: {id: "{{ new_id() }}"}
    contact.create: {like: "{{ contact_data }}", id: "{{ id }}", postal_info: ["{{ local }}", "{{ moved }}"]}
    should: {result: [20xx, 2306, 2308]}
