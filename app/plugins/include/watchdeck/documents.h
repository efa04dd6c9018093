#pragma once

// The further interface of a link that carries whole files. It is frozen like those of
// link_plugin.h. See docs/plugins.md.

#include <watchdeck/gateway.h>

namespace watchdeck::plugin {

/// From LinkSink::extension(), which gives null unless the link's protocol comes in whole messages.
class DocumentSink {
public:
    static constexpr const char* kName = "org.watchdeck.DocumentSink/1";
    static constexpr qsizetype kMaxBytes = 1 << 20;

    /// It is never dropped, so deliver no more while hasRoom() is false. The receipt comes back by
    /// GatewayLink::settle(). `failure` says why it could not be read, as in "it is too large".
    virtual Receipt deliverDocument(const QString& name, const QByteArray& bytes,
                                    const QString& failure) = 0;

protected:
    virtual ~DocumentSink() = default;
};

} // namespace watchdeck::plugin
