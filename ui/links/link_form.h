#pragma once

#include "app/station/config/config.h"
#include "ui/links/field_editor.h"

#include <optional>

class QVBoxLayout;

namespace watchdeck {

/// The editors for one type of link, built from its plugin's fields.
class LinkForm : public QWidget {
    Q_OBJECT

public:
    /// `isNew`: the link has no settings of its own yet.
    LinkForm(const plugin::LinkPlugin& plugin, const LinkConfig& link, bool isNew);

    [[nodiscard]] QString name() const;
    void setName(const QString& name);
    /// Empty, with the error shown at its field, if something is wrong.
    [[nodiscard]] std::optional<LinkConfig> read();

signals:
    void errorShown(QWidget* at);

private:
    FieldEditor* makeEditor(const plugin::Field& field, const QVariant& value);
    void addRow(FieldEditor* editor);
    void addAlternatives(const QList<FieldEditor*>& editors, bool isNew);
    [[nodiscard]] QVBoxLayout* layoutFor(const FieldEditor& editor) const;
    [[nodiscard]] bool readCommon(LinkConfig& link);
    [[nodiscard]] bool readSettings(LinkConfig& link);
    /// An empty `why` means that the field was left empty.
    void refuse(const QString& key, const QString& why);

    const plugin::LinkPlugin& m_plugin;
    LinkConfig m_link;
    QMap<QString, FieldEditor*> m_editors;
    QList<FieldEditor*> m_alternatives; ///< Of each group, all but the chosen one are hidden.
    QVBoxLayout* m_basic;
    QWidget* m_advanced;
    QCheckBox* m_more;
    QLabel* m_error;
};

} // namespace watchdeck
