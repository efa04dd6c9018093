#pragma once

#include "core/codec/ecall/call_line.h"

#include <watchdeck/documents.h>

#include <QCoreApplication>

namespace watchdeck::plugin {

/// What a link of the protocol `ecall` starts from.
class CallLink : public Link, public GatewayLink {
    Q_DECLARE_TR_FUNCTIONS(CallLink)

public:
    explicit CallLink(LinkSink& sink)
        : m_sink(sink)
        , m_documents(static_cast<DocumentSink*>(sink.extension(DocumentSink::kName)))
    {
    }

    void start() final
    {
        if (m_documents == nullptr) {
            m_sink.setState(State::Down, tr("This link carries only the protocol \"ecall\""));
        } else {
            open();
        }
    }

    void* extension(const char* name) override
    {
        return qstrcmp(name, GatewayLink::kName) == 0 ? static_cast<GatewayLink*>(this) : nullptr;
    }

    void submit(const Parcel& /*parcel*/) override {}

protected:
    virtual void open() = 0;

    /// Its name is shown in the Links panel, and so says nothing of the caller.
    Receipt deliver(const ecall::CallEvent& event)
    {
        const std::string name =
            fmt::format("{} {}", enumName(event.kind), event.call.substr(0, 8));
        return m_documents->deliverDocument(QString::fromStdString(name).trimmed(),
                                            QByteArray::fromStdString(toJson(event)), {});
    }

    LinkSink& m_sink;

private:
    DocumentSink* m_documents;
};

} // namespace watchdeck::plugin
