#!/usr/bin/env python3
"""A small .it EPP client on the standard library, which works through an exam's task sheet.

eppspec certify accreditation -- python3 it_client.py
"""

import http.client
import json
import os
import ssl
import sys
import time
import uuid
import xml.etree.ElementTree as ET
from http.cookies import SimpleCookie
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

Fields = dict[str, Any]

IETF, NIC = "urn:ietf:params:xml:ns:", "http://www.nic.it/ITNIC-EPP/"
NS = {
    "epp": IETF + "epp-1.0",
    "contact": IETF + "contact-1.0",
    "domain": IETF + "domain-1.0",
    "rgp": IETF + "rgp-1.0",
    "secDNS": IETF + "secDNS-1.1",
    "extepp": NIC + "extepp-2.0",
    "extcon": NIC + "extcon-1.0",
    "extdom": NIC + "extdom-2.0",
    "extsecDNS": NIC + "extsecDNS-1.0",
}
ATTEMPTS = 3
MESSAGE_WAITING, COMMAND_FAILED, SESSION_LIMIT = "1301", "2400", "2502"
NOT_LOGGED_IN = "4015"


def node(name: str, *content: str | ET.Element, **attributes: str) -> ET.Element:
    prefix, local = name.split(":")
    element = ET.Element(f"{{{NS[prefix]}}}{local}", attributes)
    element.text = "".join(part for part in content if isinstance(part, str))
    element.extend([part for part in content if not isinstance(part, str)])
    return element


def listed(fields: Fields, key: str) -> list[Any]:
    """The sheet gives a field as one value, as a list, or not at all."""
    value = fields.get(key, [])
    return value if isinstance(value, list) else [value]


def texts(prefix: str, fields: Fields, *keys: str, **renamed: str) -> list[ET.Element]:
    names = {key: key for key in keys} | renamed
    return [
        node(f"{prefix}:{name}", value)
        for key, name in names.items()
        for value in listed(fields, key)
    ]


def auth_info(prefix: str, fields: Fields, name: str = "authInfo") -> list[ET.Element]:
    return [
        node(f"{prefix}:{name}", node(f"{prefix}:pw", pw))
        for pw in listed(fields, "auth_info")
    ]


def contact_data(fields: Fields) -> list[ET.Element]:
    parts = []
    for postal in listed(fields, "postal_info"):
        address = node(
            "contact:addr",
            *texts("contact", postal, "street", "city", "sp", "pc", "cc"),
        )
        names = texts("contact", postal, "name", "org")
        parts.append(node("contact:postalInfo", *names, address, type=postal["type"]))
    return (
        parts
        + texts("contact", fields, "voice", "fax", "email")
        + auth_info("contact", fields)
    )


def domain_data(fields: Fields) -> list[ET.Element]:
    hosts = []
    for host in listed(fields, "ns"):
        addresses = [
            node("domain:hostAddr", ip, ip="v6" if ":" in ip else "v4")
            for ip in listed(host, "addr")
        ]
        hosts.append(
            node("domain:hostAttr", node("domain:hostName", host["name"]), *addresses)
        )
    return [
        *([node("domain:ns", *hosts)] if hosts else []),
        *texts("domain", fields, "registrant"),
        *(
            node("domain:contact", who, type=role)
            for role in ("admin", "tech")
            for who in listed(fields, role)
        ),
        *(node("domain:status", s=status) for status in listed(fields, "status")),
        *auth_info("domain", fields),
    ]


def dnssec_data(fields: Fields) -> list[ET.Element]:
    names = {
        "key_tag": "keyTag",
        "alg": "alg",
        "digest_type": "digestType",
        "digest": "digest",
    }
    records = [
        node("secDNS:dsData", *texts("secDNS", ds, **names))
        for ds in listed(fields, "ds")
    ]
    edits = [
        node(f"secDNS:{edit}", *dnssec_data(fields[edit]))
        for edit in ("rem", "add")
        if edit in fields
    ]
    return texts("secDNS", fields, "all") + records + edits


def extensions(verb: str, fields: Fields) -> list[ET.Element]:
    parts = [
        node(f"secDNS:{verb}", *dnssec_data(dnssec))
        for dnssec in listed(fields, "dnssec")
    ]
    if "consent" in fields:
        names = {
            "nationality": "nationalityCode",
            "entity_type": "entityType",
            "reg_code": "regCode",
        }
        holder = [
            node("extcon:registrant", *texts("extcon", who, **names))
            for who in listed(fields, "registrant")
        ]
        parts.append(
            node(
                f"extcon:{verb}",
                node("extcon:consentForPublishing", fields["consent"]),
                *holder,
            )
        )
    for trade in listed(fields, "trade"):
        terms = texts("extdom", trade, registrant="newRegistrant") + auth_info(
            "extdom", trade, "newAuthInfo"
        )
        parts.append(node("extdom:trade", node("extdom:transferTrade", *terms)))
    return parts


def object_command(action: str, fields: Fields) -> list[ET.Element]:
    """The command for an action such as `domain.create`, and its extension if it has one."""
    kind, verb = action.split(".")
    data = contact_data if kind == "contact" else domain_data
    content = texts(kind, fields, "id", "name") + data(fields)
    content += [
        node(f"{kind}:{edit}", *data(fields[edit]))
        for edit in ("add", "rem", "chg")
        if edit in fields
    ]
    extra = extensions(verb, fields)
    if verb == "restore":
        verb, content = "update", [*content, node("domain:chg")]
        extra.append(node("rgp:update", node("rgp:restore", op="request")))
    operation = {"op": fields["op"]} if verb == "transfer" else {}
    command = node(f"epp:{verb}", node(f"{kind}:{verb}", *content), **operation)
    return [command, node("epp:extension", *extra)] if extra else [command]


def result_of(answer: ET.Element) -> str:
    result = answer.find(".//epp:result", NS)
    return "1000" if result is None else result.attrib["code"]


class Session:
    def __init__(self, account: Fields) -> None:
        self.account = account
        self.cookie = ""
        self.message_id = ""
        url = urlsplit(os.environ["EPP_URL"])
        self.connection = http.client.HTTPConnection(url.netloc, timeout=30)
        if url.scheme == "https":
            trust = ssl.create_default_context(cafile=os.environ["EPP_CA"])
            self.connection = http.client.HTTPSConnection(
                url.netloc, timeout=30, context=trust
            )

    def post(self, content: ET.Element) -> ET.Element:
        body = ET.tostring(
            node("epp:epp", content), encoding="UTF-8", xml_declaration=True
        )
        headers = {"Content-Type": "text/xml"} | (
            {"Cookie": f"JSESSIONID={self.cookie}"} if self.cookie else {}
        )
        self.connection.request("POST", "/", body, headers)
        response = self.connection.getresponse()
        # An expired cookie is set to nothing, and so is forgotten.
        for cookie in SimpleCookie(response.getheader("Set-Cookie", "")).values():
            self.cookie = cookie.value
        return ET.fromstring(response.read())

    def command(self, *parts: ET.Element) -> ET.Element:
        """Sends a command, and again after a failure that says that it was not executed."""
        for attempt in range(ATTEMPTS):
            time.sleep(0.1 * attempt)
            answer = self.post(
                node("epp:command", *parts, node("epp:clTRID", str(uuid.uuid4())))
            )
            if answer.findtext(".//extepp:reasonCode", namespaces=NS) == NOT_LOGGED_IN:
                self.login({})
            elif result_of(answer) not in (COMMAND_FAILED, SESSION_LIMIT):
                break
        return answer

    def login(self, fields: Fields) -> ET.Element:
        wanted = ["extepp", "extcon", "extdom", "rgp"] + (
            ["secDNS", "extsecDNS"] if self.account["dnssec"] else []
        )
        services = [node("epp:objURI", NS["contact"]), node("epp:objURI", NS["domain"])]
        services.append(
            node("epp:svcExtension", *(node("epp:extURI", NS[name]) for name in wanted))
        )
        credentials = texts(
            "epp", self.account | fields, id="clID", password="pw", new_password="newPW"
        )
        options = node(
            "epp:options", node("epp:version", "1.0"), node("epp:lang", "en")
        )
        answer = self.command(
            node("epp:login", *credentials, options, node("epp:svcs", *services))
        )
        if "new_password" in fields and result_of(answer) == "1000":
            self.account["password"] = fields["new_password"]
        return answer

    def poll(self, operation: str) -> ET.Element:
        if operation == "ack":
            return self.command(node("epp:poll", op="ack", msgID=self.message_id))
        answer = self.command(node("epp:poll", op="req"))
        for queue in answer.iterfind(".//epp:msgQ", NS):
            self.message_id = queue.attrib["id"]
        return answer

    def perform(self, action: str, fields: Fields) -> ET.Element:
        match action:
            case "hello":
                return self.post(node("epp:hello"))
            case "login":
                return self.login(fields)
            case "logout":
                return self.command(node("epp:logout"))
            case "poll":
                return self.poll(fields["op"])
            case "poll.find":
                while result_of(answer := self.poll("req")) == MESSAGE_WAITING:
                    self.poll("ack")
                return answer
        try:
            return self.command(*object_command(action, fields))
        except ConnectionError:
            if not action.endswith(".create"):
                raise
        # The answer is lost. An info succeeds only if the object exists and is ours.
        self.connection.close()
        subject: Fields = {key: fields[key] for key in ("id", "name") if key in fields}
        answer = self.command(
            *object_command(action.replace("create", "info"), subject)
        )
        return (
            answer
            if result_of(answer) == "1000"
            else self.command(*object_command(action, fields))
        )


def main() -> None:
    sheet = json.loads(Path(os.environ["EPP_SHEET"]).read_text(encoding="utf-8"))
    sessions = {name: Session(account) for name, account in sheet["accounts"].items()}
    answer = ET.Element("none")
    for step in sheet["steps"]:
        for task in step["tasks"]:
            read = {
                key: answer.findtext(f".{path}", namespaces=NS)
                for key, path in task["from_answer"].items()
            }
            answer = sessions[task["as"]].perform(task["action"], task["fields"] | read)
            result = result_of(answer)
            if not result.startswith("1") and result not in task["results"]:
                reason = answer.findtext(".//epp:reason", "", NS)
                sys.exit(f"step {step['id']}: {task['action']} got {result} {reason}")
    for session in sessions.values():
        session.perform("logout", {})


if __name__ == "__main__":
    main()
