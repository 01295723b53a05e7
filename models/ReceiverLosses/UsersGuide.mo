within ReceiverLosses;
package UsersGuide
end UsersGuide;
