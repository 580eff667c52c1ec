const NAMES = `Accept Activity Add Announce Application Arrive Article Audio Block Collection
  CollectionPage Create Delete Dislike Document Emoji EmojiReact Event Flag Follow
  Group Hashtag Ignore Image IntransitiveActivity Invite Join Leave Like Link Listen
  Mention Move Note Object Offer OrderedCollection OrderedCollectionPage Organization
  Page Person Place Profile PropertyValue Question Read Reject Relationship Remove
  Service TentativeAccept TentativeReject Tombstone Travel Undo Update Video View`;

export const TYPE_NAMES: ReadonlySet<string> = new Set(NAMES.split(/\s+/));
