title: An object, extension or command that the server does not offer is refused as such
covers: [RFC 5730 2.7, RFC 5730 3, RFC 5732 3.2.3, RFC 5732 3.2.4, RFC 5733 3.2.3]
# A server that validates first has no schema for any of these, and answers 2001.
steps:
  - raw: |
      <epp xmlns="{{ ns.epp }}"><command>
        <check><widget:check xmlns:widget="urn:example:params:xml:ns:widget-1.0"><widget:name>one</widget:name></widget:check></check>
        <clTRID>{{ new_trid() }}</clTRID>
      </command></epp>
    verifies: epp/unimplemented-object
    expect: {result: [2307, 2001]}
  - domain.check: {name: "{{ new_domain() }}"}
    extension_xml: '<gadget:check xmlns:gadget="urn:example:params:xml:ns:gadget-1.0"/>'
    verifies: epp/unimplemented-extension
    expect: {result: [2103, 2001]}
  - title: Hosts are not transferred by themselves
    raw: |
      <epp xmlns="{{ ns.epp }}"><command>
        <transfer op="request"><host:transfer xmlns:host="{{ ns.host }}"><host:name>ns1.{{ new_domain() }}</host:name></host:transfer></transfer>
        <clTRID>{{ new_trid() }}</clTRID>
      </command></epp>
    verifies: [epp/unimplemented-command, host/no-direct-transfer]
    expect: {result: [2101, 2000, 2001, 2307]}
  - title: Contacts are not renewed
    raw: |
      <epp xmlns="{{ ns.epp }}"><command>
        <renew><contact:renew xmlns:contact="{{ ns.contact }}"><contact:id>{{ new_id() }}</contact:id></contact:renew></renew>
        <clTRID>{{ new_trid() }}</clTRID>
      </command></epp>
    verifies: epp/unimplemented-command
    expect: {result: [2101, 2000, 2001, 2307]}
